import { type BabelFileResult, type NodePath, type PluginObj, transformAsync, type types } from "@babel/core";
import macroPlugin from "@lingui/babel-plugin-lingui-macro";
import type { Project } from "../project.ts";

export const IMPORTS_MACRO = /from ["']@lingui\/(?:core|react)\/macro["']/;

/** Every macro leaves an object with this comment before it, whatever it was written as. */
export function isDescriptor(node: types.Node | undefined): boolean {
  return node?.leadingComments?.some(({ value }) => /^\*? ?i18n$/.test(value.trim())) ?? false;
}

export function propertyOf(
  object: NodePath<types.ObjectExpression>,
  name: string,
): NodePath<types.ObjectProperty> | undefined {
  return object
    .get("properties")
    .filter((property) => property.isObjectProperty())
    .find((property) => property.get("key").isIdentifier({ name }));
}

/** A property's text, if that is known without running the program. */
export function textOf(object: NodePath<types.ObjectExpression>, name: string): string | undefined {
  const value = propertyOf(object, name)?.get("value");
  if (value?.isStringLiteral()) return value.node.value;
  return value?.isTemplateLiteral() && value.node.expressions.length === 0
    ? value.node.quasis[0]?.value.cooked
    : undefined;
}

/** Expands Lingui's macros and then visits the result. Types and JSX are left as they are. */
export function runMacros(
  project: Project,
  { file, code, output }: { file: string; code: string; output: boolean },
  visitor: PluginObj["visitor"],
): Promise<BabelFileResult | null> {
  const afterMacros: PluginObj = {
    visitor: { Program: { exit: (program, state) => program.traverse(visitor, state) } },
  };
  return transformAsync(code, {
    filename: file,
    babelrc: false,
    configFile: false,
    highlightCode: false,
    code: output,
    sourceMaps: output,
    parserOpts: { plugins: file.endsWith("x") ? ["typescript", "jsx"] : ["typescript"] },
    plugins: [[macroPlugin, { linguiConfig: project.config, descriptorFields: "all" }], afterMacros],
  });
}
