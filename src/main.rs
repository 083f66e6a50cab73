fn main() -> std::process::ExitCode {
    zmouse::command_line()
}
