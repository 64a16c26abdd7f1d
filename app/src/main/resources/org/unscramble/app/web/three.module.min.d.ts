// The build puts three.js beside the page, under this name.
export * from "three";
