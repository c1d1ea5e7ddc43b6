// Shows the page that the address names.
import { calculatorsPage } from './calculators.js';
import { show } from './dom.js';
import { loadUnits } from './numbers.js';
import { projectPage } from './project.js';
import { projectsPage } from './projects.js';

const page = /** @type {HTMLElement} */ (document.getElementById('page'));
let leaving = new AbortController();

async function route() {
  leaving.abort();
  leaving = new AbortController();
  const address = new URL(location.hash.slice(1) || '/', 'https://workbench.invalid');
  const [section, name, tab] = address.pathname.split('/').filter(Boolean);
  const view = { query: address.searchParams, signal: leaving.signal };
  document.title = 'Teplo';
  await show(page, async () => {
    await loadUnits();
    if (section === 'calculators') {
      return calculatorsPage(name, view);
    }
    return section === 'projects' && name ? projectPage(name, tab ?? 'design', view) : projectsPage(view);
  });
  page.focus({ preventScroll: true });
}

addEventListener('hashchange', route);
route();
