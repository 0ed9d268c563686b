# Memory, growth with the size of the tree, and a blocked UI thread.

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

END {
  print "| Check | Result | Target | |\n| --- | --- | --- | --- |"
  if (peer = fastest("slint qt", "first-frame")) {
    ours = get("viewroot", "first-frame", "peak_rss_kb"); theirs = get(peer, "first-frame", "peak_rss_kb")
    check("`first-frame` peak memory", sprintf("%.1f MiB; %s %.1f MiB", ours / 1024, peer, theirs / 1024),
      "at most twice", ours <= 2 * theirs)
  }
  check("`one-change` among 1,000 and 100,000 views",
    time("few", "one-change", "median_us") " and " time("many", "one-change", "median_us"), "at most twice",
    ratio("many", "few", "one-change", "median_us") <= 2)
  bytes = get("viewroot", "view-memory", "bytes_per_view")
  check("Memory for a plain view", bytes " bytes", "1,024", bytes <= 1024)
  before = get("viewroot", "scroll-memory", "rss_before_kb"); after = get("viewroot", "scroll-memory", "rss_after_kb")
  check("Memory before and after 100,000 frames of scrolling", before " and " after " KiB", "within 2%", after <= 1.02 * before)
  blocked("software", "animation"); blocked("software", "fling")
  blocked("direct", "animation"); blocked("direct", "fling")
}
