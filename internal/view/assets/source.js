// Loads the trace's data, from the server or from the page's own file.

const standalone = document.getElementById("data/scene") !== null;

/** @param {string} name @returns {Promise<any>} null for a lane that carried nothing */
export async function load(name) {
  if (standalone) return unpack(document.getElementById(`data/${name}`)?.textContent);
  const response = await fetch(`data/${name}`).catch(() => {
    throw new Error("ns view has stopped. Start it again and open the address that it prints.");
  });
  if (!response.ok) throw new Error(`ns view has no ${name}; reload the page.`);
  return response.json();
}

/** @param {string | null | undefined} base64 gzipped JSON */
function unpack(base64) {
  if (!base64) return null;
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}
