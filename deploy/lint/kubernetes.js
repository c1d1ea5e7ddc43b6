// @ts-nocheck
// Validates every object in ../kubernetes against the schema of its kind.
import { readFileSync, readdirSync } from 'node:fs';
import { ScaledObject } from '@kubernetes-models/keda/keda.sh/v1alpha1/ScaledObject';
import { Deployment } from 'kubernetes-models/apps/v1/Deployment';
import { PodDisruptionBudget } from 'kubernetes-models/policy/v1/PodDisruptionBudget';
import { ConfigMap } from 'kubernetes-models/v1/ConfigMap';
import { Service } from 'kubernetes-models/v1/Service';
import { parse } from 'yaml';

const kinds = [ConfigMap, Deployment, PodDisruptionBudget, ScaledObject, Service];
const folder = new URL('../kubernetes/', import.meta.url);

for (const file of readdirSync(folder)) {
  const document = parse(readFileSync(new URL(file, folder), 'utf8'), { merge: true });
  for (const object of document.items ?? [document]) {
    const name = `${file}: ${object.kind} ${object.metadata.name}`;
    const Kind = kinds.find((kind) => kind.is(object));
    if (!Kind) {
      throw new Error(`${name} is of no known kind and version`);
    }
    new Kind(object).validate();
    console.log(`${name} is valid`);
  }
}
