// Writes cellwork/react.js and cellwork/vue.js, which hold nothing but types, from the built manifest.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { readExports } from './entries.mjs';

const manifest = JSON.parse(readFileSync('dist/custom-elements.json', 'utf8'));
const elements = manifest.modules.flatMap((module) => module.declarations).filter(({ tagName }) => tagName);
const symbols = readExports('.').entries.flatMap((entry) => entry.exports);

/** What the panels read from their children. Names with a hyphen need no type. */
const childAttributes = `{
  dock?: 'north' | 'south' | 'east' | 'west' | 'start' | 'end' | 'center';
  label?: string;
} & { [Name in 'closable' | 'disabled' | 'movable' | 'replace']?: boolean | '' | 'false' } & {
  [Name in 'size' | 'width' | 'height' | 'top' | 'bottom' | 'left' | 'right' | 'start' | 'end' | 'x' | 'y' | 'z' | 'row' | 'column']?: number | string;
}`;

const lines = (items, line) => items.map(line).join('\n');
const comment = ({ description }) => (description ? `  /** ${description.replace(/\s+/g, ' ')} */\n` : '');
const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const propertiesOf = ({ members = [] }) => members.filter((member) => member.kind === 'field' && !member.readonly);
const customEventsOf = ({ events = [] }) => events.filter(({ name }) => name.startsWith('cw-'));

/** A tag cannot take a type argument, so it takes the columns and rows of any row type. */
function typeOf({ name }) {
  const parameters = symbols.find((symbol) => symbol.name === name).symbol.valueDeclaration.typeParameters;
  return parameters ? `${name}<${parameters.map(() => 'any').join(', ')}>` : name;
}

function propsOf(element) {
  const properties = propertiesOf(element);
  const attributes = (element.attributes ?? []).filter(({ name }) => !properties.some((one) => one.name === name));
  const attributeType = ({ type, fieldName }) => {
    if (type?.text === 'boolean') return 'boolean';
    return fieldName ? `AsAttribute<${typeOf(element)}['${fieldName}']>` : 'string';
  };
  return `export interface ${element.name}Props {
${lines(properties, (property) => `${comment(property)}  ${property.name}?: ${typeOf(element)}['${property.name}'] | undefined;`)}
${lines(attributes, (attribute) => `${comment(attribute)}  '${attribute.name}'?: ${attributeType(attribute)} | undefined;`)}
}`;
}

const imports = lines(
  elements,
  ({ name, tagName }) => `import type { ${name} } from '../define/${tagName.slice(3)}.js';`,
);

const props = `${imports}

type AsAttribute<Value> = Value extends string ? Value : Value extends number ? number | \`\${number}\` : Value extends object ? string : never;
type ChildAttributes = ${childAttributes};

/** An element's own props, over those that every element takes. */
export type Merged<Own, Common> = Own & Omit<Common & ChildAttributes, keyof Own>;

export type Listener<Target, Fired> = (event: Fired & { readonly currentTarget: Target }) => void;

${lines(elements, propsOf)}
`;

function listeners(element, events, propName) {
  const listener = ({ name }) => `Props.Listener<${typeOf(element)}, HTMLElementEventMap['${name}']>`;
  return `{\n${lines(events, (event) => `${comment(event)}  '${propName(event.name)}'?: ${listener(event)} | undefined;`)}\n}`;
}

function reactTag(element) {
  const own = `Props.${element.name}Props & ${listeners(element, customEventsOf(element), (name) => `on${name}`)}`;
  return `${comment(element)}  '${element.tagName}': Tag<${typeOf(element)}, ${own}>;`;
}

const react = `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type * as Props from './props.js';
${imports}

// TypeScript lets an unknown name with a hyphen pass, so the events of the other elements are ruled out by name.
type OtherEvents = { [Name in keyof HTMLElementEventMap & \`cw-\${string}\` as \`on\${Name}\`]?: never };
type Tag<Target, Own> = Props.Merged<Own, DetailedHTMLProps<HTMLAttributes<Target>, Target> & OtherEvents>;

interface Tags {
${lines(elements, reactTag)}
}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Tags {}
  }
}
`;

/** What `v-model` binds. Vue binds `checked` only if it sees `type="checkbox"`. */
function vueModel(element) {
  if (!element.events?.some(({ name }) => name === 'input')) return '';
  if (element.tagName === 'cw-check-box')
    return ` & { type?: 'checkbox'; modelValue?: boolean | readonly string[] | undefined }`;
  return propertiesOf(element).some(({ name }) => name === 'value')
    ? ' & { modelValue?: string | number | undefined }'
    : '';
}

function vueTag(element) {
  const events = listeners(element, element.events ?? [], (name) => camelCase(`on-${name}`));
  return `${comment(element)}  '${element.tagName}': Tag<${typeOf(element)}, Props.${element.name}Props${vueModel(element)} & ${events}>;`;
}

const vue = `import type { HTMLAttributes, PublicProps } from 'vue';
import type * as Props from './props.js';
${imports}

type Tag<Target, Own> = new () => Target & { $props: Props.Merged<Own, HTMLAttributes & PublicProps & { slot?: string }> };

interface Tags {
${lines(elements, vueTag)}
}

declare module 'vue' {
  interface GlobalComponents extends Tags {}
}
`;

mkdirSync('dist/frameworks', { recursive: true });
writeFileSync('dist/frameworks/props.d.ts', `${props}export {};\n`);
for (const [name, types] of Object.entries({ react, vue })) {
  writeFileSync(`dist/frameworks/${name}.d.ts`, types);
  writeFileSync(`dist/frameworks/${name}.js`, 'export {};\n');
}
