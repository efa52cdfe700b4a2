"""A case as it leaves the app: a slide or an image. Nothing here needs Streamlit."""
