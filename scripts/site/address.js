/** Where manifest.xml and the help links of a build expect it to be served. */
const LOCAL_ADDRESS = "https://localhost:3000/";

/** The address of a site's folder. It ends in a slash, and holds nothing that XML or JSON would have to escape. */
function readAddress(text) {
  const refuse = (rule) => {
    throw new Error(`address="${text}": ${rule}, such as https://example.com/levy.`);
  };
  if (!URL.canParse(text)) refuse("give a whole address");
  const { protocol, hostname, origin, pathname, search, hash, username, password } = new URL(text);
  if (protocol !== "https:") refuse("Excel loads add-ins over HTTPS only, so give an address with https");
  if (!/^[\w.:[\]-]+$/.test(hostname)) refuse("give an address with a valid host name");
  if (search || hash || username || password || /\.(html?|xml|json)$/i.test(pathname))
    refuse("give the address of a folder, with no file name, query or password");
  return `${origin}${pathname.replace(/\/*$/, "/").replaceAll("&", "%26")}`;
}

module.exports = { LOCAL_ADDRESS, readAddress };
