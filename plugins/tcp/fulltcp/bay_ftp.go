package fulltcp

import "nsgo/sdk"

// bayApplication is what a [Bay] endpoint reports to.
type bayApplication interface {
	// pushed follows the last byte of a request or a reply.
	pushed(endpoint *Bay)
	connectionEnded()
}

func (b *Bay) attachApplication(object sdk.Ref) {
	application, ok := object.Local().(bayApplication)
	if !ok {
		b.Failf("attach-application needs an Agent/BayTcpApp/FtpClient or Agent/BayTcpApp/FtpServer")
	}
	b.application = application
}

// FTPClient fetches one file after another.
type FTPClient struct {
	sdk.Agent
	endpoint *Bay
	nextFile *sdk.Timer
	running  bool
}

// Init makes the client's timer.
func (c *FTPClient) Init([]sdk.Word) error {
	c.nextFile = c.NewTimer(c.request)
	return nil
}

// Start asks for the first file.
func (c *FTPClient) Start() {
	c.running = true
	c.nextFile.Reset(0)
}

// Stop asks for no more.
func (c *FTPClient) Stop() { c.running = false }

func (c *FTPClient) request() {
	const requestBytes = 80
	switch {
	case !c.running:
	case c.endpoint == nil:
		c.Failf("it has no endpoint; add `$client tcp $agent`")
	case !c.endpoint.writeForApplication(requestBytes, false):
		c.Stdout().Printf("ftpclient:timeout erroneous tcp state\n")
	}
}

func (c *FTPClient) pushed(*Bay) {
	const patience = 5 // seconds to wait for the connection to end
	c.requestAfter(patience)
}

func (c *FTPClient) connectionEnded() { c.requestAfter(0) }

func (c *FTPClient) requestAfter(delay float64) {
	if c.running {
		c.nextFile.Reset(delay)
	}
}

// FTPServer answers each request with a file.
type FTPServer struct {
	sdk.Agent
	fileBytes int
}

const defaultFileBytes = 1 << 28

func (s *FTPServer) pushed(endpoint *Bay) { endpoint.writeForApplication(s.fileBytes, true) }

func (*FTPServer) connectionEnded() {}
