// The overview: every spec, and for each of its profiles the engines by operator.

function overview() {
  const specs = [...new Set(data.profiles.map((profile) => profile.spec))];
  const profilesOf = (spec) => data.profiles.filter((profile) => profile.spec === spec);
  const runsOf = (spec) => profilesOf(spec).flatMap((profile) => profile.runs).length;
  const first = data.start?.[0];
  specs.sort((a, b) => (b === first) - (a === first) || Math.sign(runsOf(b)) - Math.sign(runsOf(a)));
  return [
    el("h1", {}, "Conformance report"),
    specs.every((spec) => !runsOf(spec)) &&
      el("p.lead", {}, "This report has the tables and no runs. To add an engine, save a run with ",
        el("code", {}, "spectab run ENGINE --format json"), " and name the file to ", el("code", {}, "spectab report"), "."),
    specs.map((spec) => specSummary(profilesOf(spec))),
  ];
}

function specSummary(profiles) {
  return el("section.card", { "data-spec": profiles[0].spec },
    el("h2", {}, profiles[0].title || profiles[0].spec),
    el("p.quiet", {}, profiles[0].source),
    el("ul.profiles", {}, profiles.map((profile) => {
      const rulings = profile.tables.flatMap((table) => rulingsOf(profile, table)).filter(Boolean);
      return el("li", {},
        el("a", { href: address({ ...inProfile(profile), view: "tables" }) }, `${profile.spec}@${profile.name}`),
        el("span.quiet", {}, `${counted(profile.tables.length, "table")}, ${counted(rulings.length, "cell")}`),
        flagBadges(rulings));
    })),
    profiles.filter((profile) => profile.runs.length).map(matrix));
}

function flagBadges(rulings) {
  return Object.keys(FLAGS).map((flag) => {
    const count = rulings.filter((ruling) => ruling?.flag === flag).length;
    return count && flagBadge(flag, count);
  });
}

function matrix(profile) {
  const run = new Set(profile.runs.flatMap((each) => [...each.operators.keys()]));
  const operators = [...new Set([...profile.operators.filter((name) => run.has(name)), ...run])];
  const count = (packed, changed, label) => {
    if (!packed) return el("td.quiet", {}, "not run");
    const counts = tally(packed);
    const href = address({ ...inProfile(profile), ...changed });
    return el("td", {}, el("a.count", { href, "aria-label": `${label}: ${scoreText(counts)}` },
      bar(counts),
      ["pass", "fail", "unsupported"].map((kind) =>
        el(`span.${counts[kind] ? `is-${kind}` : "is-none"}`, {}, `${VERDICT_LOOKS[kind]} ${number(counts[kind])}`))));
  };
  const heading = (each) => el("th", { scope: "col" },
    el("a", { href: address({ ...inProfile(profile), view: "tables", run: each.at }) }, each.label),
    el("p.quiet", {}, `profile ${profile.name}, level ${each.level}`),
    caveats(each));
  return [
    el("h3", {}, `Engines on ${profile.spec}@${profile.name}`),
    el("p.quiet", {}, "✓ pass, ✗ fail (known failures, crashes and timeouts too), ⊘ unsupported. A count opens its cases."),
    scroller(`Engines by operator, ${profile.spec}@${profile.name}`, el("table.matrix", {},
      el("thead", {}, el("tr", {}, el("th", { scope: "col" }, "Operator"), profile.runs.map(heading))),
      el("tbody", {},
        el("tr.total", {}, el("th", { scope: "row" }, "All"),
          profile.runs.map((each) => count(each.counts, { engine: each.at }, each.label))),
        operators.map((name) => el("tr", {}, el("th", { scope: "row" }, name),
          profile.runs.map((each) => count(each.operators.get(name)?.[0], { engine: each.at, operator: name }, `${each.label}, ${name}`))))))),
  ];
}

/** The panel of one operator in one run. */
function operatorPanel(run, operator) {
  return { title: operator, subtitle: run.label, body: examples(run, run.operators.get(operator)) };
}

/** The panel of a whole run: why it fails and what it was not asked. */
function runPanel(profile, run) {
  const group = (each, at) => folded(
    [el("b", {}, number(each.count)), " ", each.title, each.known && el("span.badge", {}, "known")],
    () => caseCard({ ...each.smallest, rightIn: each.rightIn, verdict: each.known ? "known-failure" : "fail" }, each.rerun),
    at === 0);
  return {
    title: run.label,
    subtitle: `${profile.spec}@${profile.name}, level ${run.level}`,
    body: [
      score(run),
      facts([["from", run.files.join(", ")], ["command", mono(run.command)]]),
      run.groupCount && [el("h3", {}, "Failures by cause"), run.groups.map(group), leftOut(run.groups.length, run.groupCount, "cause")],
      run.unsupported.length && [
        el("h3", {}, "Unsupported"),
        el("ul", {}, run.unsupported.map(([reason, count]) => el("li", {}, el("b", {}, number(count)), " ", reason))),
      ],
      run.warnings.length && [el("h3", {}, "Warnings"), el("ul", {}, run.warnings.map((each) => el("li", {}, mono(each))))],
    ],
  };
}
