package dcf

import (
	"nsgo/plugins/linklayer"
	"nsgo/plugins/wireless/radio"
	"nsgo/sdk"
)

// Hear takes the first bit of a frame.
func (m *Mac) Hear(a radio.Arrival) {
	a.Corrupt = a.Corrupt || m.onAir
	switch {
	case m.incoming.Broadcast == nil:
		m.incoming = a
		m.followChannel()
		if m.probing == awaitingAnyFrame && m.scan.Pending() {
			m.heardWhileProbing = true
		}
		m.frameEnds = a.NotifyAtEnd(m)
	case m.incoming.Power/a.Power >= a.CaptureRatio:
		m.reserveChannel(Microseconds(m.eifs() + a.Airtime))
		a.Release()
	default:
		// Of two frames that collide, the one that ends later keeps the receiver busy.
		m.collided = true
		if a.Airtime > m.frameEnds.Time-m.Now() {
			m.frameEnds = a.NotifyAtEnd(m)
			a, m.incoming = m.incoming, a
		}
		m.discard(a, linklayer.DropCollision)
	}
}

// EndFrame takes the last bit of a frame, unless a longer one has overlaid it.
func (m *Mac) EndFrame(at sdk.Instant) {
	if at.Rank != m.frameEnds.Rank {
		return
	}
	switch a := m.incoming; {
	case m.onAir:
		a.Release()
	case m.collided || a.Corrupt:
		m.discard(a, linklayer.DropCollision)
		m.reserveChannel(Microseconds(m.eifs()))
	default:
		m.read(a)
	}
	m.incoming.Broadcast, m.collided = nil, false
	m.followChannel()
}

// discard traces the loss of a frame only if it was readable and concerned this station.
func (m *Mac) discard(a radio.Arrival, reason string) {
	if !a.Corrupt && !m.DropTarget.IsZero() && m.concerns(a.Broadcast) {
		m.DropFor(a.Take(), reason)
	} else {
		a.Release()
	}
}

func (m *Mac) concerns(frame *radio.Broadcast) bool {
	own := int32(m.Address)
	switch frame.Kind {
	case linklayer.Beacon, linklayer.AssociationResponse, linklayer.ProbeResponse:
		return false
	case linklayer.Data:
		return frame.Destination == own || frame.Destination == sdk.Broadcast && !relayOf(frame.Packet).ToAccessPoint
	}
	return frame.Destination == own
}

const notForThisStation = "---"

func (m *Mac) read(a radio.Arrival) {
	isOwn := a.Destination == int32(m.Address)
	if !isOwn {
		m.reserveChannel(a.Duration)
	}
	if a.Kind == linklayer.Data && m.IsTapped() {
		m.ShowToTap(a.Packet)
	}
	if m.saver != nil {
		m.saver.NoteNeighbour(int(a.Source))
	}
	switch {
	case !isOwn && (a.Destination != sdk.Broadcast || m.ignoresBroadcast(a.Broadcast)):
		m.discard(a, notForThisStation)
	case a.Kind == linklayer.Data:
		m.receiveData(a)
	case a.Kind == linklayer.RequestToSend:
		m.receiveRTS(a)
	case a.Kind == linklayer.ClearToSend:
		m.receiveCTS(a)
	case a.Kind == linklayer.Acknowledgment:
		m.receiveACK(a)
	default:
		m.receiveManagement(a)
	}
}

// consume ends the life of a control or management frame that has been acted on.
func (m *Mac) consume(a radio.Arrival) {
	if m.LogTarget.IsZero() {
		a.Release()
	} else {
		m.Log(a.Take())
	}
}

func (m *Mac) receiveRTS(a radio.Arrival) {
	if m.state != nothingSent || m.reply != nil {
		m.discard(a, linklayer.DropBusy)
		return
	}
	m.reply = m.newFrame(linklayer.Frame{
		Kind: linklayer.ClearToSend, Destination: a.Source, Duration: Microseconds(Seconds(a.Duration) - m.SIFS - m.replyTime()),
	})
	m.moveOn()
	m.consume(a)
}

func (m *Mac) receiveCTS(a radio.Arrival) {
	if m.state != sentRTS {
		m.discard(a, linklayer.DropWrongState)
		return
	}
	m.forget(&m.rts)
	m.timeout.Stop()
	m.shortRetries = 0
	m.moveOn()
	m.consume(a)
}

func (m *Mac) receiveACK(a radio.Arrival) {
	switch m.state {
	case sentData:
		m.timeout.Stop()
		count, _ := m.retries()
		*count = 0
		m.finishData()
	case sentManagement:
		m.timeout.Stop()
		m.finishResponse()
	default:
		m.discard(a, linklayer.DropWrongState)
		return
	}
	m.moveOn()
	m.consume(a)
}

func (m *Mac) receiveData(a radio.Arrival) {
	frame := a.Frame
	p := a.Take()
	hadRTS := p.Size >= m.RTSThreshold
	p.Size -= m.headerBytes()
	p.Forwards++
	switch {
	case frame.Destination == sdk.Broadcast:
	case !m.acknowledge(frame.Source, hadRTS):
		m.DropFor(p, linklayer.DropBusy)
		return
	case !m.duplicates.Watches(frame.Source):
		m.reportUnwatched(&frame)
	case m.duplicates.Repeats(&frame):
		m.DropFor(p, linklayer.DropDuplicate)
		return
	}
	if m.isAccessPoint() {
		m.relay(p)
	}
	m.UpTarget.Send(p)
}

// acknowledge reports whether the MAC is free to answer a data frame.
func (m *Mac) acknowledge(sender int32, hadRTS bool) bool {
	if hadRTS && m.state != sentCTS || !hadRTS && m.reply != nil {
		return false
	}
	if hadRTS {
		m.timeout.Stop()
	}
	m.answer(sender)
	return true
}

// answer sends an ACK, unless it has to wait for a timeout first.
func (m *Mac) answer(sender int32) {
	m.prepareACK(sender)
	if !m.timeout.Pending() {
		m.moveOn()
	}
}

// unwatchedReports counts the notices of all MACs.
type unwatchedReports int

// reportUnwatched prints ns-2's notice that create-god was given too few nodes.
func (m *Mac) reportUnwatched(frame *linklayer.Frame) {
	const most = 10
	count := sdk.Singleton[unwatchedReports](m)
	if *count++; *count > most {
		return
	}
	m.Warnf("there are more MACs than the %d that create-god was given, so duplicate frames from the rest get through", m.duplicates.limit)
	m.Stdout().Printf("MAC_802_11: accessing MAC cache_ array out of range (src %d, dst %d, size %d)!\n", frame.Source, frame.Destination, m.duplicates.limit)
	if *count == most {
		m.Stdout().Printf("[suppressing additional MAC cache_ warnings]\n")
	}
}
