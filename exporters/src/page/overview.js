
// The design as a whole: its verdict, failures, changes, trend and notes.

const MOST_FAILURES = 100;
const latest = overview.revisions.at(-1);

function showVerdict() {
  const name = overview.vessel ?? 'Unnamed vessel';
  document.title = `${byId('out-of-date') ? 'OUT OF DATE' : overview.headline.split(':')[0]} · ${name}`;
  fill(byId('vessel'), name);
  fill(byId('edition'), [latest && `Revision ${latest.number}, ${latest.time}`, overview.books.join(', '), overview.program].filter(Boolean).join(' · '));
  fill(byId('verdict'), overview.headline).className = overview.status;
  const chips = overview.statuses.filter((status) => latest?.tally[status]).map((status) => {
    const chip = element(`button.badge.${status}`, `${whole(latest.tally[status])} ${status}`);
    chip.onclick = () => {
      Object.assign(byId('status'), { value: status }).oninput();
      byId('list').scrollIntoView({ block: 'nearest' });
    };
    return chip;
  });
  fill(byId('tally'), chips, overview.outOfScope.map(([book, why]) => element('span', `${book}: ${why}`)));
}

function showFailures() {
  const urgent = [];
  for (const member of members) {
    for (const result of member.results) if (result.status === 'fail' || result.status === 'needs-data') urgent.push([member, result]);
  }
  urgent.sort((a, b) => byUrgency(a[1], b[1]));
  const rows = urgent.slice(0, MOST_FAILURES).map(([member, result]) => [
    linkTo(member),
    [element('div', `${result.check.title} `, element('span.quiet', result.check.clause)),
      element('div', comparisonOf(result)), element('div.quiet', joined(result.zone, result.place)), remarksOf(result), remediesOf(result)],
    element('td.figure', ratio(result.utilisation, result.status), ' ', badge(result.status)),
  ]);
  fill(byId('failures'), element('h2', 'Failures and missing data'),
    rows.length ? element('div.scroll', table([], rows), more(urgent.length, rows.length, 'filter the list below by status'))
      : element('p.quiet', 'No result fails or needs data.'));
}

function changeOf({ subject, sheet, summary, results, resultCount, effects, effectCount }) {
  const result = ([clause, title, transition, used, cause]) => element('li',
    `${title} (${clause}): `, element('b', transition), used && `, utilisation ${used}`, cause !== summary && element('div.quiet', cause));
  return element('li', linkByName(subject, sheet), summary && `: ${summary}`,
    element('ul', results.map(result), effects.map(changeOf)),
    more(resultCount + effectCount, results.length + effects.length, 'see changes.xlsx'));
}

function showChanges() {
  const { changes } = overview;
  if (!changes) return fill(byId('changes'), element('h2', 'Last save'), element('p.quiet', 'There is no earlier revision to compare with.'));
  const groups = [...new Set(changes.listed.map((change) => change.impact))].map((impact) =>
    [element('h3', impact), element('ul', changes.listed.filter((change) => change.impact === impact).map(changeOf))]);
  return fill(byId('changes'), element('h2', `Changes since ${changes.since}`),
    element('div.scroll', element('p', changes.headline), groups, more(changes.count, changes.listed.length, 'see changes.xlsx')));
}

function shape(tag, attributes, ...children) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return fill(made, ...children);
}

/** Each series is a name and a value for each revision, null where it has none. `limit` gets a line of its own. */
function chart(heading, series, show, limit) {
  const LOOKS = [['#b84a00', ''], ['#0072b2', '7 3'], ['#007a59', '2 3'], ['#17212b', '9 3 2 3'], ['#a8508a', '4 4']];
  const { revisions } = overview;
  const top = Math.max(1, ...series.flatMap(([, values]) => values));
  const x = (n) => 50 + 380 * (revisions.length > 1 ? n / (revisions.length - 1) : 0.5), y = (value) => 150 - 138 * value / top;
  const label = (left, level, text, anchor) => shape('text', { x: left, y: level + 4, 'text-anchor': anchor, fill: '#56626e' }, text);
  const levels = [0, limit, limit && y(limit) - y(top) < 12 ? undefined : top].filter((level) => level !== undefined);
  const grid = levels.map((level) => [
    shape('path', { d: `M44 ${y(level)}H436`, stroke: level === limit ? '#56626e' : '#d5dbe1' }), label(40, y(level), show(level), 'end')]);
  const every = Math.ceil(revisions.length / 12);
  const ticks = revisions.map(({ number }, n) => (revisions.length - 1 - n) % every === 0 && label(x(n), 163, String(number), 'middle'));
  const lines = series.slice(0, LOOKS.length).map(([name, values], k) => {
    const [stroke, dashes] = LOOKS[k], look = { stroke, 'stroke-dasharray': dashes, 'stroke-width': 2, fill: 'none' };
    const d = values.map((value, n) => (value === null ? '' : `${values[n - 1] == null ? 'M' : 'L'}${x(n)} ${y(value)}`)).join('');
    const dots = values.map((value, n) => value !== null && shape('circle', { cx: x(n), cy: y(value), r: 3, fill: stroke },
      shape('title', {}, `${name}: ${show(value)} in revision ${revisions[n].number}, ${revisions[n].time}`)));
    const level = 16 + 18 * k;
    return [shape('path', { d, ...look }), dots, shape('path', { d: `M450 ${level}h24`, ...look }), label(480, level, `${name} ${show(values.at(-1) ?? 0)}`, 'start')];
  });
  return element('div', element('h3', heading),
    shape('svg', { viewBox: '0 0 640 185', role: 'img', 'aria-label': heading }, grid, ticks, label(240, 178, 'revision', 'middle'), lines));
}

function showTrend() {
  const { revisions } = overview;
  const counts = ['fail', 'needs-data', 'review'].map((status) => [status, revisions.map(({ tally }) => tally[status] ?? 0)]);
  const margins = (latest?.margins ?? []).map(([sheet]) =>
    [sheet, revisions.map((revision) => revision.margins.find(([other]) => other === sheet)?.[2] ?? null)]);
  fill(byId('trend'), element('h2', 'Over the revisions'), revisions.length < 2
    ? element('p.quiet', 'The trend appears with the second revision.')
    : element('div.charts', chart('Results that stand in the way', counts, whole),
      chart('Highest utilisation, on the sheets with least margin', margins, (value) => value.toFixed(2), 1)));
}

function showSpare() {
  const { listed, kg, count: all } = overview.spare;
  const rows = listed.map(([name, sheet, used, change]) => [linkByName(name, sheet), element('td.figure', ratio(used)), change]);
  fill(byId('spare'), element('h2', 'Much to spare'), all === 0 ? element('p.quiet', 'No saving was found.') : [
    element('p', `${count(all, 'member')} could be lighter, by ${whole(Math.round(kg))} kg in all. Each saving is proved on its own, so check again after making several.`),
    element('div.scroll', table(['Member', 'Utilisation', 'Change'], rows), more(all, rows.length, 'the greatest savings are listed'))]);
}

function showNotes() {
  const listed = (heading, items) => items.length > 0 && [element('h3', heading), element('ul', items.map((item) => element('li', item)))];
  const byBook = (pairs) => pairs.map(([book, text]) => `${book}: ${text}`);
  const { notes, notSubmitted, assumptions } = overview;
  fill(byId('notes'), element('h2', 'What the verdict rests on'), element('div.scroll',
    listed('Warnings', notes.listed), more(notes.count, notes.listed.length, 'see results.json'),
    listed('Not submitted, and so not checked', byBook(notSubmitted)), listed('Assumed', byBook(assumptions))));
}
