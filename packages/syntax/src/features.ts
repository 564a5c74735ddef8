import type { FeatureSetting } from './options.js';
import { FEATURES } from './releases.js';

export function availableFeatures(release: number): string[] {
  return FEATURES.filter(({ since }) => since <= release).map(({ name }) => name);
}

/** The features that options leave on, in the compiler's order. Unknown ones are left out. */
export function enabledFeatures(release: number, settings: readonly FeatureSetting[] = []): string[] {
  const available = availableFeatures(release);
  const enabled = new Set(
    FEATURES.filter(({ onByDefaultSince }) => onByDefaultSince <= release).map(({ name }) => name),
  );
  for (const setting of settings) {
    for (const name of available.filter((each) => setting.name === 'all' || setting.name === each)) {
      if (setting.enabled) enabled.add(name);
      else enabled.delete(name);
    }
  }
  return [...enabled];
}

export function unknownFeatures(release: number, settings: readonly FeatureSetting[] = []): string[] {
  const known = ['all', ...availableFeatures(release)];
  return settings.map(({ name }) => name).filter((name) => !known.includes(name));
}

export function onByDefaultSince(name: string): number {
  return FEATURES.find((feature) => feature.name === name)?.onByDefaultSince ?? Infinity;
}
