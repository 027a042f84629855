export { knownNames, type NameKind } from './names';
export { matchRoute, placeholderName, urlTemplates, type Route, type RouteMatch, type UrlTemplate } from './routes';
export { alternativesOf, definitionOf, endpointOf, memberOf, spellingsOf, type Alternative } from './model';
export type * from './model-types';
