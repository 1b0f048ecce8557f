
// Starting up, and following new results.

const PULSE_INTERVAL_MS = 1000;

/** What the reader had set before the page loaded itself again, with the pulse that made it. */
const carried = history.state;

/** The program rewrites a script that calls this whenever it rewrites the page. */
window.hullcheckPulse = (edition) => {
  const isShown = edition === byId('data').dataset.edition && !byId('out-of-date');
  if (isShown || edition === carried?.edition) return;
  history.replaceState({ edition, camera, filters: FILTERS.map((id) => byId(id).value) }, '');
  location.reload();
};

function takePulse() {
  const script = element('script');
  script.src = `${byId('data').dataset.pulse}?${Date.now()}`;
  script.onload = script.onerror = () => {
    script.remove();
    setTimeout(takePulse, PULSE_INTERVAL_MS);
  };
  document.head.append(script);
}

showVerdict();
showFailures();
showChanges();
showTrend();
showSpare();
showNotes();
startFilters();
startDrawing();
if (carried) {
  Object.assign(camera, carried.camera);
  FILTERS.forEach((id, n) => {
    byId(id).value = carried.filters[n];
    if (byId(id).selectedIndex < 0) byId(id).value = '';
  });
}
applyFilters();
showMember();
draw();
if (selected && !carried) byId('member').scrollIntoView({ block: 'nearest' });
addEventListener('hashchange', () => {
  showMember();
  redraw();
  byId('member').firstChild.scrollIntoView({ block: 'nearest' });
});
document.body.dataset.ready = 'yes';
takePulse();
