// Usage: node run.js MODULE
const bytes = require("fs").readFileSync(process.argv[2]);
new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports.run();
console.log("wasm32 sorts");
