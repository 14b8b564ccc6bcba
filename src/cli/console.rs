//! What a Windows console needs.

use std::io::IsTerminal;

/// Its letters are reported to run from left to right there, unjoined. A file or a pipe has no such trouble.
pub fn may_reverse_arabic() -> bool {
    cfg!(windows) && std::io::stdout().is_terminal()
}

/// Whether a double click or a dropped file started it on Windows, which then gives it a console of its own.
pub fn is_from_the_desktop() -> bool {
    owns_its_console() && std::io::stdin().is_terminal() && std::io::stdout().is_terminal()
}

/// Such a console would close before it was read, so this waits for Enter there.
pub fn keep_open() {
    if is_from_the_desktop() {
        super::terminal::print("\nPress Enter to close. اضغط Enter للإغلاق.\n");
        // A read that fails ends the wait just as well.
        let _ = std::io::stdin().read_line(&mut String::new());
    }
}

/// Closes such a console, and goes on without it.
pub fn close() {
    #[cfg(windows)]
    if is_from_the_desktop() {
        #[link(name = "kernel32")]
        unsafe extern "system" {
            fn FreeConsole() -> i32;
        }
        // SAFETY: it takes nothing. What is printed afterwards is lost, and `terminal` allows for that.
        unsafe { FreeConsole() };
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
