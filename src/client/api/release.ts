/** Whether the server now holds another build of the admin than this page runs. False if it cannot be asked. */
export async function isOutdated(): Promise<boolean> {
  // The entry script is named after its content, which holds the names of the other chunks.
  const entry = document.querySelector("script[type=module][src]")?.getAttribute("src");
  try {
    const response = await fetch("/", { cache: "no-cache" });
    const page = await response.text();
    return response.ok && page.includes('id="root"') && !page.includes(entry ?? "");
  } catch {
    return false;
  }
}
