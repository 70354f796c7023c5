/** The analyzer lists private and protected members too, which are no part of what users may rely on. */
const publicMembersOnly = {
  name: 'public-members-only',
  packageLinkPhase({ customElementsManifest }) {
    for (const declaration of customElementsManifest.modules.flatMap((module) => module.declarations)) {
      declaration.members &&= declaration.members.filter((member) => (member.privacy ?? 'public') === 'public');
    }
  },
};

/** Reads the tag of each class from its `define(tag, Class)` call, and points paths at the built files. */
const registrations = {
  name: 'registrations',
  analyzePhase({ ts, node, moduleDoc }) {
    if (!ts.isCallExpression(node) || node.expression.getText() !== 'define') return;
    const [tag, element] = node.arguments;
    moduleDoc.exports.push({ kind: 'custom-element-definition', name: tag.text, declaration: { name: element.text } });
  },
  packageLinkPhase({ customElementsManifest: manifest }) {
    const built = JSON.stringify(manifest.modules).replace(/"\/?src\/([^"]+)\.[jt]s"/g, '"dist/$1.js"');
    manifest.modules = JSON.parse(built);
  },
};

export default {
  globs: ['src/**/*.ts'],
  exclude: ['src/**/*.styles.ts'],
  outdir: 'dist',
  litelement: true,
  packagejson: false,
  plugins: [publicMembersOnly, registrations],
};
