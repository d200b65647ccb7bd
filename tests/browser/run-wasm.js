// Runs a build of `programs/trace.rs` for WebAssembly, with this process's input and output.
import { readFileSync } from "node:fs";

const requests = readFileSync(0);
const module = new WebAssembly.Module(readFileSync(process.argv[2]));
const { exports } = new WebAssembly.Instance(module, {
  host: {
    input_len: () => requests.length,
    /** @param {number} address */
    read_input: (address) => memory().set(requests, address),
    /** @param {number} address @param {number} len */
    write_output: (address, len) => process.stdout.write(memory().slice(address, address + len)),
  },
});

/** @returns {Uint8Array} */
function memory() {
  return new Uint8Array(/** @type {WebAssembly.Memory} */ (exports.memory).buffer);
}

/** @type {() => void} */ (exports.main)();
