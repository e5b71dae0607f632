package carrier

import (
	"encoding/hex"
	"os"
	"strings"
	"testing"

	"google.golang.org/protobuf/proto"

	"nsgo/pluginapi"
	"nsgo/pluginapi/pb"
)

// Plugins that were built long ago write these bytes, so the file never changes.
func TestMessagesOfProtocol1AreStillRead(t *testing.T) {
	text, err := os.ReadFile("testdata/protocol-1.hex")
	if err != nil {
		t.Fatal(err)
	}
	lines := strings.Fields(string(text))
	mailbox, _ := hex.DecodeString(lines[0])
	stream, _ := hex.DecodeString(lines[1])

	var fromMailbox, fromStream Message
	if err := new(codec).decode(mailbox, &fromMailbox, &pluginapi.Pool{}); err != nil {
		t.Fatal(err)
	}
	requireSame(t, &fromMailbox, fullMessage())

	wire := &loopback{held: &pb.Message{}}
	if err := proto.Unmarshal(stream, wire.held); err != nil {
		t.Fatal(err)
	}
	if err := NewStream(wire, HostSide, func() {}).Receive(&fromStream, &pluginapi.Pool{}); err != nil {
		t.Fatal(err)
	}
	requireSame(t, &fromStream, fullMessage())
}
