# The nine scenes that test the pipeline, in software, against the fastest of Slint, Qt Quick and Taffy.

# With a `round` such as "@2", only that round's runs count.
function peers(round) { return "slint" round " qt" round " taffy" round }

# With no `target`, the row gives its figures and no verdict on the time.
function row(scene, target, remark, ours, round,   peer, speed) {
  printf "| `%s`%s | %s ", scene, remark, time(ours, scene, "median_us")
  printf "| %s | %s | %s ", time("slint" round, scene, "median_us"), time("qt" round, scene, "median_us"),
    time("taffy" round, scene, "median_us")
  if (!(peer = fastest(peers(round), scene))) {
    print "| - | " (target ? target "×" : "-") " | no peer | - | - |"
    return
  }
  speed = ratio(peer, ours, scene, "median_us")
  printf "| %.2f× | %s | %s / %s | %s |\n", speed, target ? target "× | " verdict(speed >= target) : "- | -",
    time(ours, scene, "cpu_us"), time(peer, scene, "cpu_us"), verdict(ratio(ours, peer, scene, "cpu_us") <= 1)
}

function race(scene, target) { row(scene, target, "", "viewroot", "") }

function race_pinned(scene, target_together, target_apart) {
  if (ran("together", scene)) row(scene, target_together, ", threads on one core", "together", "")
  if (ran("apart", scene)) row(scene, target_apart, ", threads on two cores", "apart", "")
}

function race_worst_round(scene, target,   n, peer, speed, lowest, worst) {
  for (n = 1; n <= rounds["viewroot", scene]; n++) {
    if (!(peer = fastest(peers("@" n), scene))) return
    speed = ratio(peer, "viewroot@" n, scene, "median_us")
    if (n == 1 || speed < lowest) {
      lowest = speed
      worst = "@" n
    }
  }
  row(scene, target, ", worst round", "viewroot" worst, worst)
}

END {
  print "| Scene | viewroot | Slint | Qt Quick | Taffy | Faster by | Target | | CPU a frame, ours / that peer's | No more CPU |"
  print "| --- | --: | --: | --: | --: | --: | --: | --- | --: | --- |"
  # On two cores, most of such a short frame is the time that the system takes to wake each of them.
  race_pinned("one-change", 20, "")
  race_pinned("two-corners", 20, "")
  race("cards", 3)
  race("resize", 3)
  race("list-scroll", 1.5)
  race("text-update", 1.5)
  race_pinned("text-update", 1.5, 1.5)
  race_worst_round("text-update", 1.5)
  race("first-frame", 1)
  race("layout-full", 2)
  race("layout-one", 2)
}
