# Turns lines of "PROGRAM {JSON}" into Markdown tables. Of a program's runs of a scene, the one with
# the lowest median counts, with its own CPU time and memory.

function field(line, name) {
  if (!match(line, "\"" name "\":\"?[^,}\"]*")) return ""
  line = substr(line, RSTART + length(name) + 3, RLENGTH - length(name) - 3)
  sub(/^"/, "", line)
  return line
}

function get(program, scene, name) { return field(best[program, scene], name) + 0 }
function ran(program, scene) { return (program, scene) in best }
function verdict(holds) { return holds ? "holds" : "**missed**" }

function time(program, scene, name,   micros) {
  if (!ran(program, scene)) return "-"
  micros = get(program, scene, name)
  return micros < 1000 ? sprintf("%.0f µs", micros) : sprintf("%.2f ms", micros / 1000)
}

function fastest(scene,   names, i, found) {
  split("slint qt taffy", names)
  for (i = 1; i <= 3; i++)
    if (ran(names[i], scene) && (!found || get(names[i], scene, "median_us") < get(found, scene, "median_us")))
      found = names[i]
  return found
}

function race(scene, target,   peer, ratio) {
  printf "| `%s` | %s | %s | %s | %s ", scene, time("viewroot", scene, "median_us"),
    time("slint", scene, "median_us"), time("qt", scene, "median_us"), time("taffy", scene, "median_us")
  if (!(peer = fastest(scene))) {
    print "| - | " target "× | no peer | - | - |"
    return
  }
  ratio = get(peer, scene, "median_us") / get("viewroot", scene, "median_us")
  printf "| %.2f× | %s× | %s | %s / %s | %s |\n", ratio, target, verdict(ratio >= target),
    time("viewroot", scene, "cpu_us"), time(peer, scene, "cpu_us"),
    verdict(get("viewroot", scene, "cpu_us") <= get(peer, scene, "cpu_us"))
}

function check(what, result, target, holds) {
  printf "| %s | %s | %s | %s |\n", what, result, target, verdict(holds)
}

function blocked(renderer, motion,   part, due, shown) {
  part = best[renderer, "blocked-ui"]
  part = substr(part, index(part, "\"" motion "\""))
  due = field(part, "frames_due") + 0
  shown = field(part, "frames_presented") + 0
  check("UI thread blocked for 500 ms: " motion " on `" renderer "`", shown " of " due " frames",
    renderer == "direct" ? "none" : "90%", due > 0 && (renderer == "direct" ? shown == 0 : shown >= 0.9 * due))
}

{
  scene = field($2, "scene")
  if (!ran($1, scene) || field($2, "median_us") + 0 < get($1, scene, "median_us")) best[$1, scene] = $2
}

END {
  print "| Scene | viewroot | Slint | Qt Quick | Taffy | Faster by | Target | | CPU a frame, ours / that peer's | No more CPU |"
  print "| --- | --: | --: | --: | --: | --: | --: | --- | --: | --- |"
  race("one-change", 20); race("two-corners", 20); race("cards", 3); race("resize", 3)
  race("list-scroll", 1.5); race("text-update", 1.5); race("first-frame", 1)
  race("layout-full", 2); race("layout-one", 2)

  print "\n| Check | Result | Target | |\n| --- | --- | --- | --- |"
  if (peer = fastest("first-frame")) {
    ours = get("viewroot", "first-frame", "peak_rss_kb"); theirs = get(peer, "first-frame", "peak_rss_kb")
    check("`first-frame` peak memory", sprintf("%.1f MiB; %s %.1f MiB", ours / 1024, peer, theirs / 1024),
      "at most twice", ours <= 2 * theirs)
  }
  check("`one-change` among 1,000 and 100,000 views",
    time("few", "one-change", "median_us") " and " time("many", "one-change", "median_us"), "at most twice",
    get("many", "one-change", "median_us") <= 2 * get("few", "one-change", "median_us"))
  bytes = get("viewroot", "view-memory", "bytes_per_view")
  check("Memory for a plain view", bytes " bytes", "1,024", bytes <= 1024)
  before = get("viewroot", "scroll-memory", "rss_before_kb"); after = get("viewroot", "scroll-memory", "rss_after_kb")
  check("Memory before and after 100,000 frames of scrolling", before " and " after " KiB", "within 2%", after <= 1.02 * before)
  blocked("software", "animation"); blocked("software", "fling")
  blocked("direct", "animation"); blocked("direct", "fling")

  if (!ran("gl", "one-change")) exit
  print "\n| Scene on `gl` | Median | CPU a frame | Draw calls a frame |\n| --- | --: | --: | --: |"
  count = split("one-change two-corners cards resize list-scroll text-update", scenes)
  for (i = 1; i <= count; i++)
    printf "| `%s` | %s | %s | %d |\n", scenes[i], time("gl", scenes[i], "median_us"),
      time("gl", scenes[i], "cpu_us"), get("gl", scenes[i], "draw_calls")
}
