// The data that package view sends. Go writes an empty list as null.

interface Point { x: number; y: number }
interface Track { times: number[] | null; values: string[] | null }
type Tracks = Record<string, Track | undefined>;
interface Medium { rate: number; delay: number }
interface Move extends Point { time: number; speedX: number; speedY: number; duration: number }
interface Note { time: number; text: string }

interface NetNode extends Point {
  id: number;
  address: string;
  shape: string;
  placed: boolean;
  moves: Move[] | null;
  lan: (Medium & { members: number[] | null }) | null;
  looks: Tracks;
  marks: Tracks;
  agents: Tracks;
  variables: Tracks;
}

interface Link extends Medium {
  from: number;
  to: number;
  queueAngles: Record<number, number | undefined>;
  looks: Tracks;
}

interface Stream { type: string; flow: string; color: number; source: string; destination: string; flags: string }

interface SceneData {
  title: string;
  end: number;
  nodes: NetNode[];
  links: Link[] | null;
  width: number;
  height: number;
  colors: Record<number, string | undefined>;
  streams: Stream[] | null;
  flowNames: string[] | null;
  notes: Note[] | null;
  steps: Track;
  radioLayer: number;
  windows: number[];
  warnings: string[] | null;
  sent: number[];
  dropped: number[];
  crossing: number;
}

interface Span {
  kind: number;
  start: number;
  end: number;
  from: number;
  to: number;
  via: number;
  id: number;
  sequence: number;
  size: number;
  stream: number;
}

interface Traffic { packets: number; drops: number; flows: { stream: number; bytes: number[] }[] | null }

// What the page itself makes.

/** Something that can be clicked. */
interface Subject { node?: NetNode; link?: Link; span?: Span }

/** The stretch of screen, a line with round ends, where a subject was drawn. */
interface Target { subject: Subject; a: Point; b: Point; reach: number }

/** What the painters of one picture share. */
interface Frame {
  pen: CanvasRenderingContext2D;
  scene: import("./scene.js").Scene;
  time: number;
  /** How long, in simulated time, a drop or a radio send stays in sight. */
  linger: number;
  /** A node's radius in pixels; every other size follows from it. */
  radius: number;
  /** Pixels for each unit of the scene. */
  scale: number;
  at(node: number): Point;
  selected: Subject;
  targets: Target[];
}
