//! The commands, and the prompt.

use super::{folder_with, zmouse};

const PROGRAM: &str = "~ the diagonal\n#H,1.5,2; !\n$\n$H 1% &SQR 2% &SQR +\n   &SQRT @\n";

#[test]
fn check_knows_the_functions() {
    let good = "100000.5_ &abs 0 &F\" [ \" 0 &F?' 0 &F!' &!STK #M,&PI; $M @";
    let folder = folder_with(&[("good.m02", good), ("bad.m02", "1.5 &SINE\n&F \"x\" &SIN\"x\"")]);
    assert_eq!(zmouse(&folder, &["check", "good.m02"], ""), (Some(0), "".into(), "".into()));
    let (status, output, errors) = zmouse(&folder, &["check", "bad.m02"], "");
    assert_eq!(status, Some(1));
    for expected in [
        "1:5: error: unknown function &SINE\n",
        "2:1: error: unknown function &F\n",
        "2:8: error: unknown function &SIN\"\n",
    ] {
        assert!((output.clone() + &errors).contains(expected), "{errors}");
    }
}

#[test]
fn the_dialect_is_recognised_under_another_name() {
    let (status, output, errors) =
        zmouse(&folder_with(&[("p.mou", PROGRAM)]), &["run", "p.mou"], "");
    assert_eq!((status, output.as_str()), (Some(0), "2.5"));
    assert!(errors.contains("using --dialect 2002"), "{errors}");
}

#[test]
fn a_packed_program_runs_alone() {
    let long = format!("0 {} 999 &RCL + ! \" \" {PROGRAM}", "1+".repeat(8000));
    let folder = folder_with(&[("p.m02", &long)]);
    assert_eq!(zmouse(&folder, &["pack", "p.m02", "-o", "P.COM"], "").0, Some(0));
    assert_eq!(zmouse(&folder, &["exec", "P.COM"], "").1.trim_end(), "8000 2.5");
}

#[test]
fn the_profile_charges_a_function_to_its_line() {
    let (_, _, profile) =
        zmouse(&folder_with(&[("p.m02", PROGRAM)]), &["run", "--profile", "p.m02"], "");
    let cost = |text: &str| -> u64 {
        let row = profile.lines().find(|row| row.ends_with(text)).unwrap();
        row.split_whitespace().next().unwrap().parse().unwrap()
    };
    assert!(cost("&SQRT @") > 20_000 && cost("&SQR +") > 5_000, "{profile}");
}

#[test]
fn an_error_in_a_function_shows_the_chain_of_calls() {
    let folder = folder_with(&[("p.m02", "#A;\n$A 1.25 #B,&DUP _; @\n$B 1% &SQRT @")]);
    let (_, _, errors) = zmouse(&folder, &["run", "p.m02"], "");
    assert!(errors.starts_with("p.m02:3:7: error: bad argument for &SQRT\n"), "{errors}");
    assert!(
        errors.ends_with("in macro B, called at p.m02:2:9\n  in macro A, called at p.m02:1:1\n"),
        "{errors}"
    );
}

#[test]
fn the_prompt_keeps_its_state_from_line_to_line() {
    let lines = "MOUSE02\n2 &FIX 1.5 A: 7 3 &STO\n$H 1% 2.0 / @\n2.25\n&SQRT A. + !\n0 &LN\n#H,3 &RCL; !\n&QUIT\n";
    let (_, output, _) = zmouse(&folder_with(&[]), &["boot"], lines);
    let mut rest = output.as_str();
    for expected in ["Mouse-2002", "3.00", "error: bad argument for &LN", "3.50", "A>"] {
        rest = rest.split_once(expected).unwrap_or_else(|| panic!("no {expected} in {output}")).1;
    }
}
