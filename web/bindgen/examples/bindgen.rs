//! `bindgen IN.wasm FOLDER` writes the module, its JavaScript and its types as `FOLDER/core*`.
//!
//! It is an example and not a binary, because `cargo install --git` refuses a repository in which
//! two packages have binaries.

use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [module, folder] = arguments.as_slice() else {
        return Err("usage: bindgen IN.wasm FOLDER".into());
    };
    Ok(Bindgen::new()
        .input_path(module)
        .out_name("core")
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate(folder)?)
}
