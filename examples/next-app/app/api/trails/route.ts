const trails = ['Heron Lake Loop', 'Lakeside Boardwalk', 'Old Quarry Climb', 'Pine Ridge']

export function GET(request: Request) {
  const query = new URL(request.url).searchParams.get('q')?.toLowerCase() ?? ''
  return Response.json(trails.filter((name) => name.toLowerCase().includes(query)))
}
