// The build turns templates and style sheets into modules.
declare module '*.hbs' {
  const template: import('handlebars').TemplateDelegate;
  export default template;
}

declare module '*.css' {
  const text: string;
  export default text;
}

declare module '*.md' {
  const text: string;
  export default text;
}
