declare module '*.woff2?interface' {
  const url: string;
  export default url;
}
