# Reads lines of "PROGRAM {JSON}" for the other files here, each of which prints one Markdown table.
# Of a program's runs of a scene, the one with the lowest median counts, with its own other figures,
# unless the table says otherwise.

function field(line, name) {
  if (!match(line, "\"" name "\":\"?[^,}\"]*")) return ""
  line = substr(line, RSTART + length(name) + 3, RLENGTH - length(name) - 3)
  sub(/^"/, "", line)
  return line
}

function ran(program, scene) { return (program, scene) in best }
function get(program, scene, name) { return field(best[program, scene], name) + 0 }
function median(program, scene) { return get(program, scene, "median_us") }
function verdict(holds) { return holds ? "holds" : "**missed**" }

function duration(micros) { return micros < 1000 ? sprintf("%.0f µs", micros) : sprintf("%.2f ms", micros / 1000) }

function time(program, scene, name) {
  if (!ran(program, scene) || field(best[program, scene], name) !~ /^[0-9]/) return "-"
  return duration(get(program, scene, name))
}

# A figure of `program` over the same figure of `other`.
function ratio(program, other, scene, name) { return get(program, scene, name) / get(other, scene, name) }

# Whichever of the programs in the list `programs` ran the scene fastest, or "" if none ran it.
function fastest(programs, scene,   names, count, i, found) {
  count = split(programs, names)
  for (i = 1; i <= count; i++)
    if (ran(names[i], scene) && (!found || median(names[i], scene) < median(found, scene))) found = names[i]
  return found
}

# Keeps each run under its round's name too: the second of "qt" is "qt@2".
{
  scene = field($2, "scene")
  round = ++rounds[$1, scene]
  best[$1 "@" round, scene] = $2
  if (!ran($1, scene) || field($2, "median_us") + 0 < median($1, scene)) best[$1, scene] = $2
}
