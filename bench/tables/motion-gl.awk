# The motion scenes on GL. The targets are against plain Skia.
#
# The two are closer than the machine's noise, which drifts over seconds. So they run in pairs, and the
# median of the pairs' ratios counts. Every other figure is a median over the program's runs too.

# The value that is `fraction` of the way through the first `count` of `values`, once they are sorted.
function quantile(values, count, fraction,   i, j, value, at, below) {
  for (i = 2; i <= count; i++) {
    value = values[i]
    for (j = i; j > 1 && values[j - 1] > value; j--) values[j] = values[j - 1]
    values[j] = value
  }
  at = 1 + fraction * (count - 1)
  below = int(at)
  return below == at ? values[at] : values[below] + (at - below) * (values[below + 1] - values[below])
}

function typical(program, scene, name,   n, values) {
  for (n = 1; n <= rounds[program, scene]; n++) values[n] = get(program "@" n, scene, name)
  return quantile(values, rounds[program, scene], 0.5)
}

function typical_time(program, scene, name) {
  return time(program, scene, name) == "-" ? "-" : duration(typical(program, scene, name))
}

function paired_ratio(scene, fraction,   n, ratios) {
  for (n = 1; n <= rounds["gl", scene]; n++) ratios[n] = ratio("gl@" n, "skia-gl@" n, scene, "median_us")
  return quantile(ratios, rounds["gl", scene], fraction)
}

function race(scene,   frame, issue, their_issue) {
  issue = typical("gl", scene, "issue_us")
  if (!ran("skia-gl", scene)) return "- | - | no peer | " duration(issue) " / - | no peer"
  frame = paired_ratio(scene, 0.5)
  their_issue = typical("skia-gl", scene, "issue_us")
  return sprintf("%.2f | %.2f to %.2f | %s | %s / %s | %s", frame, paired_ratio(scene, 0.25),
    paired_ratio(scene, 0.75), verdict(frame <= 1.05), duration(issue), duration(their_issue),
    verdict(issue <= 2 * their_issue || issue <= 500))
}

function row(scene) {
  printf "| `%s` | %s | %s | %s | %s ", scene, typical_time("gl", scene, "median_us"),
    typical_time("skia-gl", scene, "median_us"), typical_time("qt-gl", scene, "median_us"), race(scene)
  printf "| %s | %d | %d |\n", typical_time("gl", scene, "gpu_us"), typical("gl", scene, "draw_calls"),
    typical("gl", scene, "bytes_uploaded")
}

END {
  printf "| Scene on GL | viewroot | Skia | Qt Quick | Time, ours / Skia's | Middle half of the pairs | At most 1.05 "
  print "| Before the flush, ours / Skia's | At most twice, or 0.5 ms | GPU | Draw calls | Bytes uploaded |"
  print "| --- | --: | --: | --: | --: | --: | --- | --: | --- | --: | --: | --: |"
  count = split("chart spin zoom photos tilt feed", scenes)
  for (i = 1; i <= count; i++) row(scenes[i])
}
