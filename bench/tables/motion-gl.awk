# The motion scenes on GL. The targets are against plain Skia.

function race(scene,   frame, issue) {
  if (!ran("skia-gl", scene)) return "- | no peer | " time("gl", scene, "issue_us") " / - | no peer"
  frame = ratio("gl", "skia-gl", scene, "median_us")
  issue = get("gl", scene, "issue_us")
  return sprintf("%.2f | %s | %s / %s | %s", frame, verdict(frame <= 1.05),
    time("gl", scene, "issue_us"), time("skia-gl", scene, "issue_us"),
    verdict(issue <= 2 * get("skia-gl", scene, "issue_us") || issue <= 500))
}

function row(scene) {
  printf "| `%s` | %s | %s | %s | %s ", scene, time("gl", scene, "median_us"), time("skia-gl", scene, "median_us"),
    time("qt-gl", scene, "median_us"), race(scene)
  printf "| %s | %d | %d |\n", time("gl", scene, "gpu_us"), get("gl", scene, "draw_calls"),
    get("gl", scene, "bytes_uploaded")
}

END {
  printf "| Scene on GL | viewroot | Skia | Qt Quick | Time, ours / Skia's | At most 1.05 "
  print "| Before the flush, ours / Skia's | At most twice, or 0.5 ms | GPU | Draw calls | Bytes uploaded |"
  print "| --- | --: | --: | --: | --: | --- | --: | --- | --: | --: | --: |"
  count = split("chart spin zoom photos tilt feed", scenes)
  for (i = 1; i <= count; i++) row(scenes[i])
}
