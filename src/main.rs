fn main() -> std::process::ExitCode {
    jidar::run_command_line()
}
