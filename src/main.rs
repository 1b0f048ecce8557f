fn main() -> std::process::ExitCode {
    hullcheck::command_line()
}
