// Two habits of Streamlit that no setting changes. The script arrives with every page, and acts once.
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
}
