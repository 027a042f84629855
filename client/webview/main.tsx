// The entry point of the panel's bundle.
import '@vscode/codicons/dist/codicon.css';
import { render } from 'preact';
import { App } from './app';
import './styles/base.css';
import './styles/charts.css';
import './styles/json.css';
import './styles/labs.css';
import './styles/results.css';

render(<App />, document.body);
