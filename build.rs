//! Tells `src/cpu/fast` when nothing will be optimised, as in another crate's debug build, and when
//! a call at the end of a function cannot become a jump.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(unoptimised, no_tail_calls)");
    let is = |variable: &str, value: &str| std::env::var(variable).is_ok_and(|set| set == value);
    if is("OPT_LEVEL", "0") {
        println!("cargo::rustc-cfg=unoptimised");
    }
    if is("OPT_LEVEL", "0") || is("CARGO_CFG_TARGET_ARCH", "wasm32") {
        println!("cargo::rustc-cfg=no_tail_calls");
    }
}
