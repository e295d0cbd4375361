/** The mean radius, in metres. */
export const EARTH_RADIUS = 6371e3;

export const RADIANS_PER_DEGREE = Math.PI / 180;
