export { knownNames, type NameKind } from './names';
export { matchRoute, placeholderName, urlTemplates, type Route, type RouteMatch, type UrlTemplate } from './routes';
