// Habits of Streamlit that no setting changes. The script arrives with every page, and acts once.
// PLOTLY is the path of Streamlit's plotly module, if the server has found it.
if (!window.revdesignShell) {
  window.revdesignShell = true;

  // A text area is sent only on Ctrl+Enter. Send the function whenever typing pauses.
  const PAUSE_MS = 500;
  let timer;
  document.addEventListener("input", ({ target }) => {
    if (!target.matches?.('[class*="st-key-input-"] textarea')) return;
    const send = new KeyboardEvent("keydown", { key: "Enter", ctrlKey: true, metaKey: true, bubbles: true });
    clearTimeout(timer);
    timer = setTimeout(() => target.dispatchEvent(send), PAUSE_MS);
  });

  // Each change of the URL's parameters would be one more step for the Back button. Only a new page is.
  const pushState = history.pushState.bind(history);
  history.pushState = (state, unused, url) => {
    const samePage = new URL(url, location.href).pathname === location.pathname;
    return samePage ? history.replaceState(state, unused, url) : pushState(state, unused, url);
  };

  // plotly is loaded only for the first chart, and takes a second. Load it on the way to a page that has
  // charts, or once the user and the app have both been idle for a while.
  const IDLE_MS = 3000;
  const hasCharts = (url) => /\/(Compare|Benchmarks)$/.test(url?.pathname);
  const loadPlotly = () => PLOTLY && import(new URL(PLOTLY, location.href)).catch(() => {});
  let idle;
  const awaitIdle = () => {
    clearTimeout(idle);
    idle = setTimeout(() => (document.querySelector(".stProgress") ? awaitIdle() : loadPlotly()), IDLE_MS);
  };
  for (const event of ["pointerdown", "keydown", "input"]) document.addEventListener(event, awaitIdle, true);
  document.addEventListener("pointerover", ({ target }) => hasCharts(target.closest?.("a")) && loadPlotly());
  hasCharts(location) ? loadPlotly() : awaitIdle();
}
