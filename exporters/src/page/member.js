
// The list of members with its filters, and one member's results with their working.

const FILTERS = ['search', 'status', 'zone', 'clause'];
const ROWS_AT_ONCE = 100;

/** "t_p" with its subscript. */
function symbols(text) {
  return text.split(/_([\p{L}\p{N}]+(?:\.\d+|,\p{L}+)?)/u).map((part, n) => (n % 2 ? element('sub', part) : part));
}

function workingOf({ variant, lines, limit, met, assumptions, readings }, { texts, status, workings }) {
  const rows = lines.map(([kind, symbol, meaning, unit, value, formula, numbers, basis]) => {
    const isWord = texts[kind] === 'word';
    let shown = `${figure(value, 5)} ${texts[unit]}`;
    if (isWord) shown = texts[formula];
    if (texts[kind] === 'condition' && value !== null) shown = value ? 'yes' : 'no';
    const how = [
      element('div', texts[meaning], basis > 0 && element('span.quiet', ` · ${texts[basis]}`)),
      !isWord && formula > 0 && element('div.formula', symbols(texts[formula]),
        numbers > 0 && numbers !== formula && `${texts[kind] === 'condition' ? ', that is' : ' ='} ${texts[numbers]}`),
    ];
    return [element('span.formula', symbols(texts[symbol])), how, element(isWord ? 'td' : 'td.figure', shown)];
  });
  const [sign, provided, required] = limit ?? [];
  const outcome = limit && compared(lines[provided][4], sign, lines[required][4], texts[lines[provided][3]]);
  // A declaration or a result that lacks data has a working too, but it decides nothing.
  const isJudged = ['pass', 'fail', 'review', 'waived'].includes(status) && (limit || workings.length > 1);
  const listed = (heading, items) => items.length > 0 && [element('h3', heading), element('ul', items.map((text) => element('li', texts[text])))];
  return element('div.working',
    variant > 0 && element('h3', texts[variant]),
    table([], rows),
    isJudged && met !== null && element('p', element('b', met ? 'Met' : 'Not met'), outcome && `: ${outcome}`),
    listed('Assumed', assumptions), listed('Readings of the rule text', readings));
}

function resultOf(result, index) {
  const { check, status, workings, texts } = result;
  const used = ratio(result.utilisation, status);
  const details = element('details',
    element('summary', badge(status), ' ', element('b', check.title), ' ', element('span.quiet', check.clause),
      element('div', joined(comparisonOf(result), used && `utilisation ${used}`))),
    element('p.quiet', joined(result.zone, result.place)), remarksOf(result), remediesOf(result),
    workings.map((working) => workingOf(working, result)),
    !workings.length && element('p.quiet', 'This page works only the most urgent results. See check-sheets.xlsx, or this result’s values in results.json.'));
  details.open = index === 0;
  return details;
}

function showMember() {
  const address = new URLSearchParams(location.hash.slice(1)), name = address.get('member');
  selected = name === null ? undefined : findMember(name, address.get('sheet'));
  const member = name === null ? members[0] : selected;
  if (!member) return fill(byId('member'), element('p', name === null ? 'There are no results.' : `This revision has no member “${name}”.`));
  byId('member').scrollTop = 0;
  return fill(byId('member'),
    !selected && element('p.quiet', 'The most urgent item. Click a part or a name for another.'),
    element('h2', linkTo(member)), element('p', member.size), element('p.quiet', joined(member.sheet, member.source)),
    member.leftOut && element('p', `Not checked: ${member.leftOut}`),
    !member.leftOut && !member.results.length && element('p', 'No check applies to it.'),
    member.results.map(resultOf));
}

function showList(matching, rows) {
  const row = (member) => {
    const result = member.shown;
    if (!result) return [linkTo(member), member.sheet, member.leftOut, '', 'not checked'];
    const used = element('td.figure', ratio(result.utilisation, result.status));
    return [linkTo(member), result.zone || member.sheet, result.check.title, used, badge(result.status)];
  };
  const further = Object.assign(element('button', 'Show more'), { onclick: () => showList(matching, rows * 3) });
  fill(byId('list'), table(['Member', 'Zone', 'Governing check', 'Utilisation', 'Status'], matching.slice(0, rows).map(row)),
    matching.length > rows && further);
}

function applyFilters() {
  const [search, status, zone, clause] = FILTERS.map((id) => byId(id).value);
  const fold = (text) => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const words = fold(search).split(/\s+/).filter(Boolean);
  const passes = (result) => (!status || result.status === status) && (!zone || result.zone === zone) && (!clause || result.check.clause === clause);
  const wordsOf = ({ name, sheet, size, results }) => fold([name, sheet, size, ...new Set(results.flatMap((result) => [result.zone, result.place]))].join(' '));
  for (const member of members) {
    member.shown = member.results.find(passes);
    member.matches = Boolean(member.shown || !(status || zone || clause)) && words.every((word) => (member.words ??= wordsOf(member)).includes(word));
  }
  const matching = members.filter((member) => member.matches).sort((a, b) => byUrgency(a.shown, b.shown));
  byId('count').value = `${whole(matching.length)} of ${whole(members.length)}`;
  showList(matching, ROWS_AT_ONCE);
}

function startFilters() {
  const zones = new Set(), statuses = new Set();
  for (const { results } of members) {
    for (const result of results) {
      zones.add(result.zone);
      statuses.add(result.status);
    }
  }
  const sorted = (values) => [...new Set(values)].filter(Boolean).sort(new Intl.Collator('en', { numeric: true }).compare);
  const offer = (id, values) => byId(id).append(...values.map((value) => new Option(value, value)));
  offer('status', overview.statuses.filter((status) => statuses.has(status)));
  offer('zone', sorted(zones));
  offer('clause', sorted([...checks.values()].map((check) => check.clause)));
  for (const id of FILTERS) {
    byId(id).oninput = () => {
      applyFilters();
      redraw();
    };
  }
}
