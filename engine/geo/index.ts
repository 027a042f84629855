export * from './box';
export * from './distance';
export * from './geohash';
export * from './geotile';
export * from './point';
