//! What a Windows console needs.

use std::io::IsTerminal;

/// Its letters are reported to run from left to right there, unjoined. A file or a pipe has no such trouble.
pub fn may_reverse_arabic() -> bool {
    cfg!(windows) && std::io::stdout().is_terminal()
}

/// On Windows, a workbook that is dropped on the program gets a console of its own. This waits for Enter there.
pub fn keep_open() {
    if owns_its_console() && std::io::stdin().is_terminal() && std::io::stdout().is_terminal() {
        super::terminal::print("\nPress Enter to close. اضغط Enter للإغلاق.\n");
        // A read that fails ends the wait just as well.
        let _ = std::io::stdin().read_line(&mut String::new());
    }
}

#[cfg(windows)]
fn owns_its_console() -> bool {
    #[link(name = "kernel32")]
    unsafe extern "system" {
        fn GetConsoleProcessList(list: *mut u32, length: u32) -> u32;
    }
    let mut processes = [0_u32; 2];
    // SAFETY: the call writes at most `length` entries, and the array has that many.
    unsafe { GetConsoleProcessList(processes.as_mut_ptr(), 2) == 1 }
}

#[cfg(not(windows))]
fn owns_its_console() -> bool {
    false
}
