package program

import (
	"os/exec"
	"strconv"
	"syscall"
)

// shell passes the command line as typed, since cmd.exe has its own quoting.
func shell(command string) *exec.Cmd {
	cmd := exec.Command("cmd.exe")
	cmd.SysProcAttr = &syscall.SysProcAttr{CmdLine: `cmd.exe /S /C "` + command + `"`}
	return cmd
}

func killTree(cmd *exec.Cmd) {
	// Either fails if the process is gone already.
	_ = exec.Command("taskkill", "/T", "/F", "/PID", strconv.Itoa(cmd.Process.Pid)).Run()
	_ = cmd.Process.Kill()
}
