'use strict';
// The results as objects, and the few helpers that every part of the page uses.

const byId = (id) => document.getElementById(id);

/** Strings among the children become text nodes. Nothing on this page is ever parsed as markup. */
function element(name, ...children) {
  const [tag, ...classes] = name.split('.');
  const made = document.createElement(tag);
  if (classes.length) made.className = classes.join(' ');
  return fill(made, ...children);
}

function fill(parent, ...children) {
  parent.replaceChildren(...children.flat(3).filter(Boolean));
  return parent;
}

function table(headers, rows) {
  const cell = (content) => (content?.tagName === 'TD' ? content : element('td', content));
  const head = headers.length > 0 && element('tr', headers.map((header) => element('th', header)));
  return element('table', head, rows.map((row) => element('tr', row.map(cell))));
}

const whole = (n) => n.toLocaleString('en');
const count = (n, noun) => `${whole(n)} ${noun}${n === 1 ? '' : 's'}`;
const badge = (status) => element(`span.badge.${status}`, status);
const figure = (value, digits = 4) => (value === null ? '?' : String(Number(value.toPrecision(digits))));
const joined = (...parts) => parts.filter(Boolean).join(', ');
const more = (all, shown, where) => all > shown && element('p.quiet', `${whole(all - shown)} more: ${where}.`);

/** Rounding never makes a failure read as 1.00. */
function ratio(utilisation, status) {
  if (utilisation === null) return '';
  return (status === 'fail' && utilisation > 1 ? Math.max(utilisation, 1.01) : utilisation).toFixed(2);
}

/** Two values with as many digits as tell them apart. */
function compared(provided, sign, required, unit) {
  let digits = 4;
  const known = provided !== null && required !== null;
  while (known && digits < 7 && provided !== required && figure(provided, digits) === figure(required, digits)) digits++;
  if (!known && provided === required) return '';
  if (provided === null && !sign) return `${figure(required)} ${unit}`;
  const needs = required === null ? '' : `, needs ${sign} ${figure(required, digits)}`;
  return `${figure(provided, digits)}${unit && ' '}${unit}${needs}`;
}

const [overview, ...blocks] = byId('data').textContent.split('\n').map((line) => JSON.parse(line));

const checks = new Map(Object.entries(overview.checks).map(([id, [book, clause, title, unit]]) =>
  [id, { clause: `${book} ${clause}`, title, unit }]));

function readResult(texts, packed) {
  const [check, rank, zone, place, sign, required, provided, utilisation, remarks, remedies, workings, x] = packed;
  const status = overview.statuses[rank];
  // A failure with no utilisation is the most urgent, and any other such result the least.
  const load = utilisation ?? (status === 'fail' ? 1e30 : -1e30);
  return {
    check: checks.get(texts[check]), rank, status, load, zone: texts[zone], place: texts[place], sign: texts[sign],
    required, provided, utilisation, texts, remarks, remedies, workings, x,
  };
}

const byUrgency = (a, b) => (a?.rank ?? 99) - (b?.rank ?? 99) || (b?.load ?? 0) - (a?.load ?? 0);

/** Each has `shown`, its most urgent result among those that pass the filters, and `matches`. */
const members = blocks.flatMap(([texts, packed]) => packed.map(([name, sheet, source, size, leftOut, shape, outcomes]) => {
  const results = outcomes.map((outcome) => readResult(texts, outcome)).sort(byUrgency);
  return {
    name, sheet: texts[sheet], source, size: texts[size], leftOut: texts[leftOut], results,
    loops: shape.loops, line: shape.line, at: shape.at?.[0] != null && shape.at[2] != null ? shape.at : undefined,
    shown: results[0], matches: true, box: null, words: null,
  };
}));
members.sort((a, b) => byUrgency(a.shown, b.shown));

const findMember = (name, sheet) => members.find((member) => member.name === name && (!sheet || member.sheet === sheet));
const addressOf = (member) => `#${new URLSearchParams({ member: member.name, sheet: member.sheet })}`;

function linkTo(member) {
  return Object.assign(element('a', member.name), { href: addressOf(member) });
}

/** Plain text for a member that is no longer in the design. */
function linkByName(name, sheet) {
  const member = findMember(name, sheet);
  return member ? linkTo(member) : name;
}

const comparisonOf = (result) => compared(result.provided, result.sign, result.required, result.check.unit);
const remarksOf = (result) => result.remarks.map((text) => element('p', result.texts[text]));
const remediesOf = (result) => result.remedies.map((text) => element('p.remedy', result.texts[text]));
