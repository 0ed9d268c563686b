# The motion scenes in software. The targets are against plain Skia.

function row(scene,   speed, cpu) {
  printf "| `%s` | %s | %s | %s | %s ", scene, time("viewroot", scene, "median_us"), time("skia", scene, "median_us"),
    time("vello", scene, "median_us"), time("qt", scene, "median_us")
  if (!ran("skia", scene)) {
    print "| - | no peer | - | no peer |"
    return
  }
  speed = ratio("skia", "viewroot", scene, "median_us")
  cpu = ratio("viewroot", "skia", scene, "cpu_us")
  printf "| %.2f× | %s | %.2f | %s |\n", speed, verdict(speed >= 1.5), cpu, verdict(cpu <= 1.15)
}

END {
  print "| Scene in software | viewroot | Skia | Vello CPU | Qt Quick | Faster than Skia by | At least 1.5× | CPU, ours / Skia's | At most 1.15 |"
  print "| --- | --: | --: | --: | --: | --: | --- | --: | --- |"
  count = split("chart spin zoom photos tilt feed", scenes)
  for (i = 1; i <= count; i++) row(scenes[i])
}
