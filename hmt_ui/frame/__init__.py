"""The widgets and the visitor's state: all that draws a scene with Streamlit."""
