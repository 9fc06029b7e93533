// Kestemont et al.'s O1: the distance to each author's profile. They rescale it over a batch; here over the authors.
import { mean } from '../../numeric/elementary.js';
import { byProfile } from '../shared/by-profile.js';
import { allColumns } from '../shared/profiles.js';
import { USUAL_OPTIONS } from '../usual-options.js';

export const method = byProfile(USUAL_OPTIONS.profile, allColumns, (distances) => {
  const usual = mean(distances.map(([distance]) => distance)) || 1;
  return distances.map(([distance]) => 1 - distance / usual);
});
