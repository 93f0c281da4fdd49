import { CATALOGUE_RULES } from "./catalogueRules.js";
import { GEOMETRY_RULES } from "./geometryRules.js";
import type { Price, Rule, Rules } from "./rule.js";
import { TRIANGULATION_RULES } from "./triangulationRules.js";

const about = (yields: number) => (): Price => ({ yields });
const described = { description: (): Price => ({ work: 10 }) };

/** Lists at their mean lengths, or above. */
const INTROSPECTION_RULES: Rules = {
  Query: { __schema: () => ({ volatile: true }), __type: () => ({ volatile: true }) },
  __Schema: { types: about(70), directives: about(6) },
  __Type: {
    ...described,
    fields: about(6),
    inputFields: about(2),
    enumValues: about(2),
    interfaces: about(1),
    possibleTypes: about(2),
  },
  __Field: { ...described, args: about(1) },
  __InputValue: described,
  __Directive: { args: about(1), locations: about(4) },
};

const ALL_RULES = [CATALOGUE_RULES, TRIANGULATION_RULES, GEOMETRY_RULES, INTROSPECTION_RULES];

export function ruleFor(type: string, field: string): Rule | undefined {
  return ALL_RULES.find((rules) => rules[type]?.[field])?.[type]?.[field];
}
