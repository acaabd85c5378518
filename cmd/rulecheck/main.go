// Command rulecheck holds a vendor's option feed against NYMEX rulebook chapters.
package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"rulecheck/cmd/rulecheck/internal/nogo"
	"rulecheck/internal/scratch"
	"rulecheck/internal/stamp"
	"rulecheck/internal/text/safetext"
)

// The exit codes.
const (
	exitConforms     = 0
	exitFindings     = 1
	exitCouldntCheck = 2
)

// errFindings ends a command whose output has already said what is wrong.
var errFindings = errors.New("findings")

// commands holds what makes each command. A command's file adds its own.
var commands []func() *cobra.Command

func init() { nogo.Restore() }

// grace is how long interrupted work has to stop by itself. Work that does not
// watch its context, such as a library's parser, is then abandoned.
const grace = 100 * time.Millisecond

const interrupted = "interrupted; no report was written"

func main() {
	// Once this signal is caught, a closed pipe is a failed write like any other.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	signals := []os.Signal{os.Interrupt, syscall.SIGTERM}
	if !signal.Ignored(syscall.SIGHUP) { // nohup ignores it
		signals = append(signals, syscall.SIGHUP)
	}
	ctx, stop := signal.NotifyContext(context.Background(), signals...)
	context.AfterFunc(ctx, func() {
		time.Sleep(grace)
		scratch.Close()
		stop() // Should even the message be held up, a second Ctrl-C ends the process.
		exit(exitCouldntCheck, interrupted)
	})
	code, message := run(ctx)
	scratch.Close()
	exit(code, message)
}

func exit(code int, message string) {
	if message != "" {
		fmt.Fprintln(os.Stderr, "rulecheck:", message)
	}
	os.Exit(code)
}

func run(ctx context.Context) (code int, message string) {
	root, stdout := newRoot(), &watchedWriter{Writer: os.Stdout}
	root.SetOut(stdout)
	switch err := root.ExecuteContext(ctx); {
	case stdout.err != nil:
		return exitCouldntCheck, fmt.Sprintf("standard output cannot be written: %v", cmp.Or(errors.Unwrap(stdout.err), stdout.err))
	case err == nil:
		return exitConforms, ""
	case errors.Is(err, errFindings):
		return exitFindings, ""
	case ctx.Err() != nil:
		return exitCouldntCheck, interrupted
	default:
		return exitCouldntCheck, safetext.Lines(err.Error())
	}
}

// watchedWriter remembers a failed write, which help and completions ignore.
type watchedWriter struct {
	io.Writer
	err error
}

func (w *watchedWriter) Write(p []byte) (int, error) {
	n, err := w.Writer.Write(p)
	w.err = cmp.Or(w.err, err)
	return n, err
}

func newRoot() *cobra.Command {
	root := &cobra.Command{
		Use:   "rulecheck",
		Short: "Check a vendor's option feed against NYMEX rulebook chapters",
		Long: `rulecheck checks a vendor's data on listed options against the exchange's rules. It always loads
five NYMEX rulebook chapters: 902A, 520B, 621B, 619B and 625B. The command "rulecheck chapters"
lists the other options that it can check, which trade today.

To try rulecheck on made-up data, run the two examples below. Then choose your job:

  Gate a feed       Run "init" once on a good delivery, and then "check" on each new delivery.
  Review the rules  Run "docs" to read the rules, and then "review sign" to record your decisions.
  Audit a period    Keep each run with "check --bundle", and then run "summary" and "verify".

Exit codes:
  0  The command did its work, and nothing failed.
  1  Something failed, such as a check that found an error in a feed.
  2  The command could not do its work, for example because a file could not be read.`,
		Example: `  rulecheck demo sample
  rulecheck check sample/faulty.csv`,
		Version:       stamp.Version(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error { return usageError(cmd, err.Error()) })
	for _, newCommand := range commands {
		root.AddCommand(newCommand())
	}
	root.InitDefaultCompletionCmd()
	if completion, _, err := root.Find([]string{"completion"}); err == nil {
		completion.Example = "  rulecheck completion bash"
	}
	arrangeHelp(root)
	return root
}

func usageError(cmd *cobra.Command, problem string) error {
	return fmt.Errorf(`%s; see "%s --help"`, problem, cmd.CommandPath())
}

// takes checks the number of arguments, and says what they should be.
func takes(least, most int, wanted string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least || len(args) > most {
			return usageError(cmd, cmd.Name()+" takes "+wanted)
		}
		return nil
	}
}

func show(cmd *cobra.Command, format string, args ...any) error {
	_, err := fmt.Fprint(cmd.OutOrStdout(), safetext.Lines(fmt.Sprintf(format, args...)))
	return err
}
