package program

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strconv"
	"sync"
	"time"
)

const (
	maxReply = 1 << 20
	// grace is how long a program has to exit once its input is closed.
	grace = 300 * time.Millisecond
)

// process is a running command that is spoken to in lines.
type process struct {
	command *exec.Cmd
	input   io.WriteCloser
	output  *os.File
	replies *bufio.Scanner
	stderr  tail
	exited  chan struct{}
}

func startProcess(command string) (*process, error) {
	p := &process{command: shell(command), exited: make(chan struct{})}
	output, writeEnd, err := os.Pipe() // Unlike StdoutPipe, it outlives Wait.
	if err != nil {
		return nil, err
	}
	defer writeEnd.Close()
	p.output, p.replies = output, bufio.NewScanner(output)
	p.replies.Buffer(nil, maxReply)
	p.command.Stdout, p.command.Stderr, p.command.WaitDelay = writeEnd, &p.stderr, grace
	if p.input, err = p.command.StdinPipe(); err == nil {
		err = p.command.Start()
	}
	if err != nil {
		return nil, errors.Join(err, output.Close())
	}
	go func() {
		_ = p.command.Wait() // ProcessState has the outcome.
		close(p.exited)
	}()
	return p, nil
}

// roundTrip writes a line and reads one. After an error the process is of no
// further use.
func (p *process) roundTrip(ctx context.Context, line []byte, timeout time.Duration) ([]byte, error) {
	answered := make(chan bool, 1)
	go func() {
		_, _ = p.input.Write(append(line, '\n')) // A program that has gone shows it by not replying.
		answered <- p.replies.Scan()
	}()
	select {
	case <-ctx.Done():
		return nil, ctx.Err()
	case <-time.After(timeout):
		return nil, fmt.Errorf("it gave no reply within %s (does it flush each line?)%s", timeout, p.stderr.String())
	case ok := <-answered:
		if ok {
			return p.replies.Bytes(), nil
		}
	}
	if errors.Is(p.replies.Err(), bufio.ErrTooLong) {
		return nil, errors.New("it wrote a line over the limit of 1 MiB")
	}
	select {
	case <-p.exited:
		return nil, fmt.Errorf("it ended without replying (%s)%s", p.command.ProcessState, p.stderr.String())
	case <-time.After(2 * grace):
		return nil, fmt.Errorf("it closed its output without replying%s", p.stderr.String())
	}
}

func (p *process) stop() {
	_ = p.input.Close() // It may be closed already.
	select {
	case <-p.exited:
	case <-time.After(grace):
	}
	killTree(p.command)
	<-p.exited
	_ = p.output.Close() // This ends a read that is still waiting.
}

// tail keeps the end of what a program writes to standard error.
type tail struct {
	mutex sync.Mutex
	kept  []byte
}

func (t *tail) Write(p []byte) (int, error) {
	const most = 300
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.kept = append(t.kept, p...)
	t.kept = t.kept[max(len(t.kept)-most, 0):]
	return len(p), nil
}

func (t *tail) String() string {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if text := bytes.TrimSpace(t.kept); len(text) > 0 {
		return "; its standard error ends " + strconv.Quote(string(text))
	}
	return ""
}
