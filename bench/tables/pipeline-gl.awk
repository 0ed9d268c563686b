# The drawn scenes that test the pipeline, on GL, against Qt Quick's OpenGL renderer.

# Within 5% is level.
function race(scene,   speed) {
  if (!ran("qt-gl", scene)) return "- | no peer"
  speed = ratio("qt-gl", "gl", scene, "median_us")
  return sprintf("%.2f× | %s", speed, speed > 1.05 ? "ahead" : speed >= 1 / 1.05 ? "level" : "**behind**")
}

function row(scene) {
  printf "| `%s` | %s | %s | %s ", scene, time("gl", scene, "median_us"), time("qt-gl", scene, "median_us"), race(scene)
  printf "| %s / %s | %s | %d |\n", time("gl", scene, "cpu_us"), time("qt-gl", scene, "cpu_us"),
    time("gl", scene, "issue_us"), get("gl", scene, "draw_calls")
}

END {
  print "| Scene on GL | viewroot | Qt Quick | Faster by | | CPU a frame, ours / Qt Quick's | Before the flush | Draw calls |"
  print "| --- | --: | --: | --: | --- | --: | --: | --: |"
  count = split("one-change two-corners cards resize list-scroll text-update", scenes)
  for (i = 1; i <= count; i++) row(scenes[i])
}
