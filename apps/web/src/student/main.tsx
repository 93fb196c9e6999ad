import './student.css';
import { createRoot } from 'react-dom/client';
import { Route, Router, Switch } from 'wouter';
import { sessionToken } from '../api/session.js';
import { AssignmentList } from './AssignmentList.js';
import { AssignmentPage } from './AssignmentPage.js';
import { NoLink } from './Waiting.js';

const root = document.getElementById('root')!;

createRoot(root).render(
  sessionToken() ? (
    <Router base="/student">
      <Switch>
        <Route path="/assignments/:id">{({ id }) => <AssignmentPage key={id} id={id} />}</Route>
        <Route component={AssignmentList} />
      </Switch>
    </Router>
  ) : (
    <NoLink />
  ),
);

// Canvas sizes its frame to fit when told the height; other systems ignore the message, and the page scrolls.
if (parent !== window) {
  new ResizeObserver(() =>
    parent.postMessage({ subject: 'lti.frameResize', height: root.offsetHeight }, '*'),
  ).observe(root);
}
